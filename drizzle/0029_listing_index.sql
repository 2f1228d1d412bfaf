CREATE TABLE "search_words" (
	"word" text PRIMARY KEY NOT NULL
);--> statement-breakpoint
CREATE TABLE "option_sets" (
	"set_id" bigint NOT NULL,
	"option" text NOT NULL,
	"value" text NOT NULL,
	"is_conditional" boolean NOT NULL,
	CONSTRAINT "option_sets_set_id_option_value_pk" PRIMARY KEY("set_id","option","value")
);--> statement-breakpoint
CREATE TABLE "price_sets" (
	"set_id" bigint NOT NULL,
	"position" integer NOT NULL,
	"extra" bigint NOT NULL,
	"surcharges" jsonb NOT NULL,
	CONSTRAINT "price_sets_set_id_position_pk" PRIMARY KEY("set_id","position")
);--> statement-breakpoint
DROP INDEX "content_categories_category_id_index";--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "sort_name" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "featured" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "option_set_id" bigint;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "price_set_id" bigint;--> statement-breakpoint
-- Listings sort and filter rightly from the start. Only the prices of values are left to the job, and until it reaches a
-- product, a filter shows its plain "from" price.
WITH offered AS (
  SELECT o.product_id, array_agg(CASE WHEN o.condition IS NULL THEN ov.customisation_id ELSE -ov.customisation_id END) AS value_ids
  FROM product_options o JOIN product_option_values ov ON ov.option_id = o.id
  WHERE o.retired_at IS NULL AND ov.retired_at IS NULL GROUP BY o.product_id
), hashed AS (
  SELECT product_id, value_ids, hashtextextended(value_ids::text, 0) >> 11 AS set_id FROM offered
), stored AS (
  INSERT INTO option_sets (set_id, option, value, is_conditional)
  SELECT set_id, t.key, cu.key, value_id < 0
  FROM (SELECT DISTINCT set_id, value_ids FROM hashed) sets, unnest(value_ids) value_id
  JOIN customisations cu ON cu.id = abs(value_id) JOIN customisation_types t ON t.id = cu.type_id
  ON CONFLICT DO NOTHING
)
UPDATE products SET sort_name = left(lower(v.name), 200), featured = pv.featured, option_set_id = hashed.set_id
FROM content c JOIN content_versions v ON v.id = c.current_version_id JOIN product_versions pv ON pv.version_id = v.id
LEFT JOIN hashed ON hashed.product_id = c.id
WHERE c.id = products.id;--> statement-breakpoint
INSERT INTO reindex_batches (product_ids)
SELECT array_agg(id) FROM (
  SELECT id, (row_number() OVER (ORDER BY id) - 1) / 200 AS batch FROM products WHERE price_varies AND option_set_id IS NOT NULL
) numbered GROUP BY batch ORDER BY batch;--> statement-breakpoint
INSERT INTO search_words
SELECT word FROM (SELECT DISTINCT unnest(tsvector_to_array(words)) AS word FROM content_index) found
WHERE word ~ '^[^0-9]{2,40}$';--> statement-breakpoint
CREATE INDEX "search_words_trigrams" ON "search_words" USING gin ("word" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "option_sets_option_value_index" ON "option_sets" USING btree ("option","value");--> statement-breakpoint
CREATE INDEX "content_withheld" ON "content" USING btree ("id") WHERE not "content"."active" or "content"."deleted_at" is not null or "content"."secure" or "content"."restricted_by" <> '{}';--> statement-breakpoint
CREATE INDEX "content_categories_category_id_content_id_index" ON "content_categories" USING btree ("category_id","content_id");--> statement-breakpoint
CREATE INDEX "products_sort_name_id_index" ON "products" USING btree ("sort_name","id");--> statement-breakpoint
CREATE INDEX "products_featured_first" ON "products" USING btree ("featured" DESC NULLS FIRST,"id");--> statement-breakpoint
ANALYZE products, option_sets, search_words;
