-- A new shop can sell at once.
INSERT INTO shop DEFAULT VALUES;--> statement-breakpoint
INSERT INTO delivery_methods (key, name, price) VALUES ('standard', 'Standard delivery', 0);--> statement-breakpoint
INSERT INTO content_types (reference, name, url_prefix)
VALUES ('page', 'Page', ''), ('product', 'Product', '/products'), ('category', 'Category', '/categories');--> statement-breakpoint

-- Versions and bought lines are history.
CREATE FUNCTION refuse_update() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'Rows of % never change', TG_TABLE_NAME;
END $$;--> statement-breakpoint
DO $$
DECLARE name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['content_versions', 'page_versions', 'category_versions', 'product_versions',
    'content_history', 'order_lines', 'order_choices']
  LOOP
    EXECUTE format('CREATE TRIGGER immutable BEFORE UPDATE ON %I FOR EACH ROW EXECUTE FUNCTION refuse_update()', name);
  END LOOP;
END $$;--> statement-breakpoint

-- Running shops listen for this notice, and empty their page caches. It is sent on commit, once.
CREATE FUNCTION announce_public_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NOTIFY public_change;
  RETURN NULL;
END $$;--> statement-breakpoint
DO $$
DECLARE name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['shop', 'content', 'content_categories', 'products', 'customisation_types',
    'customisations', 'product_options', 'product_option_values']
  LOOP
    EXECUTE format('CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON %I
      FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change()', name);
  END LOOP;
END $$;--> statement-breakpoint
CREATE TRIGGER announce
AFTER INSERT OR DELETE OR UPDATE OF position, sku, price, backorder, retired_at ON variants
FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change();--> statement-breakpoint
-- Pages show a count only when it is 5 or fewer (LOW_STOCK), so most sales leave the cache alone.
CREATE TRIGGER announce_low_stock AFTER UPDATE OF stock ON variants
FOR EACH ROW WHEN (least(OLD.stock, NEW.stock) <= 5 AND NOT NEW.backorder)
EXECUTE FUNCTION announce_public_change();
