-- A role's permissions decide whether its holders see restricted content, and so whether they are sent the shared pages.
CREATE TRIGGER announce AFTER UPDATE ON roles FOR EACH ROW EXECUTE FUNCTION announce_public_change('accounts');
