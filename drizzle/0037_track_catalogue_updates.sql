CREATE INDEX "variants_sku_index" ON "variants" USING btree ("sku") WHERE "variants"."sku" is not null;--> statement-breakpoint
CREATE INDEX "product_versions_sku_index" ON "product_versions" USING btree ("sku") WHERE "product_versions"."sku" is not null;--> statement-breakpoint

SELECT track_updates_to(name::regclass, 'content', item_id) FROM (VALUES
  ('content', 'id'), ('content_drafts', 'content_id'),
  ('content_categories', 'content_id'), ('content_groups', 'content_id'), ('content_tags', 'content_id')
) tracked (name, item_id);--> statement-breakpoint

-- A product is spread over a dozen tables, but every change to it or its stock records one event. Following those costs
-- an import far less than following the tables would, and ignores the writes that only move sales into a count.
-- Its plan is kept, and may be made while `variants` is small, so it is told to use the indexes.
CREATE FUNCTION note_catalogue_events() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM changed WHERE product_id IS NOT NULL OR variant_id IS NOT NULL) THEN RETURN NULL; END IF;
  INSERT INTO unstamped_updates (list, item_id, written_at)
  SELECT list, item_id, clock_timestamp() FROM (
    SELECT 'products', coalesce(product_id, (SELECT product_id FROM variants WHERE id = changed.variant_id)) FROM changed
    UNION ALL SELECT 'stock', variant_id FROM changed
    UNION ALL SELECT 'stock', unnest(ARRAY(SELECT id FROM variants WHERE product_id = changed.product_id AND stock IS NOT NULL)) FROM changed
  ) noted (list, item_id) WHERE item_id IS NOT NULL;
  RETURN NULL;
END $$ SET enable_seqscan = off;--> statement-breakpoint
CREATE TRIGGER note_catalogue AFTER INSERT ON events REFERENCING NEW TABLE changed
FOR EACH STATEMENT EXECUTE FUNCTION note_catalogue_events();--> statement-breakpoint

-- A product's JSON also names its categories and groups.
CREATE FUNCTION note_category_members() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO unstamped_updates (list, item_id, written_at)
  SELECT 'products', content_id, clock_timestamp() FROM content_categories WHERE category_id = NEW.id;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER note_members AFTER UPDATE ON content FOR EACH ROW
WHEN (OLD.type = 'category'
  AND (OLD.type, OLD.path, OLD.current_version_id, OLD.deleted_at) IS DISTINCT FROM (NEW.type, NEW.path, NEW.current_version_id, NEW.deleted_at))
EXECUTE FUNCTION note_category_members();--> statement-breakpoint

CREATE FUNCTION note_restricted_products() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO unstamped_updates (list, item_id, written_at)
  SELECT 'products', content_id, clock_timestamp() FROM content_groups WHERE group_id = NEW.id;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER note_products AFTER UPDATE ON groups FOR EACH ROW WHEN (OLD.name <> NEW.name)
EXECUTE FUNCTION note_restricted_products();--> statement-breakpoint

-- When each last changed was not recorded, and now is the only time that is sure not to be too early.
INSERT INTO update_stamps (list, item_id, updated_at)
SELECT list, id, date_trunc('milliseconds', now()) FROM (
  SELECT 'content', id FROM content
  UNION ALL SELECT 'products', id FROM products
  UNION ALL SELECT 'stock', id FROM variants WHERE stock IS NOT NULL
) existing (list, id);
