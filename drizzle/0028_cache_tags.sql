CREATE INDEX "content_index_closes_at_index" ON "content_index" USING btree ("closes_at") WHERE "content_index"."closes_at" is not null;--> statement-breakpoint

-- Running shops listen for these notices, which are sent on commit. Each holds tags (see db/cache-tags.ts) with spaces
-- between them. An empty one means that anything may have changed. Other commits wait while notices are queued, so a
-- transaction that has sent 300 tags sends the empty notice and then no more. That many also fit in a notice's 8000 bytes.
CREATE FUNCTION has_announced_everything() RETURNS boolean LANGUAGE sql
RETURN coalesce(current_setting('bespoke.tags_announced', true) = 'all', false);--> statement-breakpoint
CREATE FUNCTION announce(tags text[]) RETURNS void LANGUAGE plpgsql AS $$
DECLARE total integer;
BEGIN
  IF has_announced_everything() OR tags = '{}' THEN RETURN; END IF;
  total := coalesce(nullif(current_setting('bespoke.tags_announced', true), ''), '0')::integer + cardinality(tags);
  IF total <= 300 THEN
    PERFORM pg_notify('public_change', array_to_string(tags, ' ')), set_config('bespoke.tags_announced', total::text, true);
  ELSE
    PERFORM pg_notify('public_change', ''), set_config('bespoke.tags_announced', 'all', true);
  END IF;
END $$;--> statement-breakpoint

-- Announces the tags that are the trigger's arguments, or everything if it has none.
CREATE OR REPLACE FUNCTION announce_public_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM announce(CASE WHEN TG_NARGS > 0 THEN TG_ARGV END);
  RETURN NULL;
END $$;--> statement-breakpoint

-- Announces the products whose rows a statement changed. A change to anything else may show on every page, as in the menu.
-- Its arguments are SQL over a row called `changed`: its content's id, and the part of it that matters.
CREATE FUNCTION announce_changed_rows() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  touched text := CASE TG_OP WHEN 'INSERT' THEN 'TABLE new_rows' WHEN 'DELETE' THEN 'TABLE old_rows'
    ELSE 'TABLE old_rows UNION ALL TABLE new_rows' END;
  is_bulk boolean;
  are_products boolean;
  tags text[];
BEGIN
  IF has_announced_everything() THEN RETURN NULL; END IF;
  EXECUTE format('SELECT EXISTS (%s OFFSET 2000)', touched) INTO is_bulk;
  IF is_bulk THEN
    PERFORM announce(NULL);
    RETURN NULL;
  END IF;
  -- A row that an update left as it was appears twice.
  EXECUTE format($query$
    SELECT array_agg('content:' || id), bool_and(EXISTS (SELECT FROM content WHERE content.id = owners.id AND type = 'product'))
    FROM (SELECT DISTINCT (%s)::integer AS id FROM (%s) changed GROUP BY 1, (%s)::text HAVING count(*) = 1) owners
  $query$, TG_ARGV[0], touched, TG_ARGV[1]) INTO tags, are_products;
  IF tags IS NOT NULL THEN PERFORM announce(CASE WHEN are_products THEN tags || '{lists}' END); END IF;
  RETURN NULL;
END $$;--> statement-breakpoint

-- Gives a table that public pages read its triggers. `content_id` is '0' if its rows belong to no one piece of content.
CREATE FUNCTION announce_changes_to(name regclass, content_id text, watched text DEFAULT 'changed') RETURNS void LANGUAGE plpgsql AS $$
DECLARE event record;
BEGIN
  EXECUTE format('DROP TRIGGER IF EXISTS announce ON %s', name);
  FOR event IN VALUES ('insert', 'NEW TABLE new_rows'), ('delete', 'OLD TABLE old_rows'), ('update', 'OLD TABLE old_rows NEW TABLE new_rows') LOOP
    EXECUTE format('CREATE OR REPLACE TRIGGER announce_%1$s AFTER %1$s ON %2$s REFERENCING %3$s
      FOR EACH STATEMENT EXECUTE FUNCTION announce_changed_rows(%4$L, %5$L)', event.column1, name, event.column2, content_id, watched);
  END LOOP;
END $$;--> statement-breakpoint

SELECT announce_changes_to(name::regclass, content_id) FROM (VALUES
  ('shop', '0'), ('content_types', '0'), ('departments', '0'), ('tags', '0'), ('former_urls', '0'),
  ('customisation_types', '0'), ('customisations', '0'),
  ('content', 'id'), ('products', 'id'),
  ('content_categories', 'content_id'), ('content_groups', 'content_id'), ('content_index', 'content_id'), ('content_tags', 'content_id'),
  ('price_histories', 'product_id'), ('product_options', 'product_id'),
  ('product_option_values', 'SELECT product_id FROM product_options WHERE id = changed.option_id'),
  ('variant_values', 'SELECT product_id FROM variants WHERE id = changed.variant_id')
) watched (name, content_id);--> statement-breakpoint

-- Bringing a count up to date moves sales from one column to the other, and leaves the stock as it was.
DROP TRIGGER announce_sale ON variants;--> statement-breakpoint
DROP TRIGGER IF EXISTS announce_low_stock ON variants;--> statement-breakpoint
SELECT announce_changes_to('variants', 'product_id', $$to_jsonb(changed) - '{stock,sales_counted}'::text[], stock + sales_counted$$);--> statement-breakpoint

-- The menu, redirects and missing pages depend on what exists, where it is and who may see it.
CREATE TRIGGER announce_added AFTER INSERT ON content
FOR EACH ROW WHEN (NOT has_announced_everything()) EXECUTE FUNCTION announce_public_change();--> statement-breakpoint
CREATE TRIGGER announce_moved AFTER UPDATE ON content FOR EACH ROW
WHEN ((OLD.type, OLD.path, OLD.active, OLD.deleted_at, OLD.secure, OLD.restricted_by)
  IS DISTINCT FROM (NEW.type, NEW.path, NEW.active, NEW.deleted_at, NEW.secure, NEW.restricted_by))
EXECUTE FUNCTION announce_public_change();--> statement-breakpoint

-- The 5 must match LOW_STOCK. A cancelled order lowers `sold`, so stock can move either way.
DROP FUNCTION announce_sale_of_scarce CASCADE;--> statement-breakpoint
CREATE FUNCTION announce_sale() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM announce(ARRAY['stock:' || product_id]
    || CASE WHEN NOT backorder AND fewest <= 5 THEN ARRAY['low-stock:' || product_id] END
    || CASE WHEN NOT backorder AND fewest <= 0 THEN ARRAY['sold-out:' || product_id, 'availability'] END)
  FROM variants, LATERAL (SELECT stock + sales_counted - greatest(coalesce(OLD.sold, 0), NEW.sold) AS fewest) left_over
  WHERE id = NEW.variant_id AND stock IS NOT NULL;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER announce AFTER INSERT OR UPDATE ON variant_sales FOR EACH ROW EXECUTE FUNCTION announce_sale();--> statement-breakpoint

-- A comment that waits for approval changes no page, so spam drops nothing. A rating's author sees it at once.
CREATE FUNCTION announce_comment() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF OLD.approved THEN PERFORM announce(ARRAY['discussion:' || OLD.content_id]); END IF;
  IF NEW.approved THEN PERFORM announce(ARRAY['discussion:' || NEW.content_id]); END IF;
  IF coalesce(OLD.stars, NEW.stars) IS NOT NULL THEN PERFORM announce('{accounts}'); END IF;
  RETURN NULL;
END $$;--> statement-breakpoint
DROP TRIGGER announce_added ON comments;--> statement-breakpoint
CREATE OR REPLACE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON comments FOR EACH ROW EXECUTE FUNCTION announce_comment();--> statement-breakpoint

-- Payment makes a reviewer a verified buyer.
CREATE FUNCTION announce_buyer() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM announce(ARRAY(
    SELECT DISTINCT 'discussion:' || content_id FROM comments WHERE user_id IN (OLD.user_id, NEW.user_id) AND approved));
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE OR REPLACE TRIGGER announce AFTER UPDATE OF status, user_id ON orders FOR EACH ROW
WHEN ((OLD.status, OLD.user_id) IS DISTINCT FROM (NEW.status, NEW.user_id) AND (has_commented(OLD.user_id) OR has_commented(NEW.user_id)))
EXECUTE FUNCTION announce_buyer();--> statement-breakpoint
CREATE TRIGGER announce_added AFTER INSERT ON orders FOR EACH ROW
WHEN (NEW.user_id IS NOT NULL AND has_commented(NEW.user_id)) EXECUTE FUNCTION announce_buyer();--> statement-breakpoint

-- These decide whether someone who is signed in may be sent the shared pages.
CREATE TRIGGER announce AFTER UPDATE OR DELETE ON sessions FOR EACH ROW EXECUTE FUNCTION announce_public_change('accounts');--> statement-breakpoint
CREATE TRIGGER announce AFTER UPDATE ON users FOR EACH ROW EXECUTE FUNCTION announce_public_change('accounts');--> statement-breakpoint
CREATE TRIGGER announce AFTER UPDATE ON people FOR EACH ROW WHEN (OLD.email <> NEW.email) EXECUTE FUNCTION announce_public_change('accounts');--> statement-breakpoint
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON group_members FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change('accounts');--> statement-breakpoint
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON organisations FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change('accounts');--> statement-breakpoint
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON relationships FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change('accounts');--> statement-breakpoint
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON bans FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change('accounts');
