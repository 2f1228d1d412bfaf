CREATE TABLE "price_histories" (
	"product_id" integer PRIMARY KEY NOT NULL,
	"records" jsonb NOT NULL
);
--> statement-breakpoint
ALTER TABLE "price_histories" ADD CONSTRAINT "price_histories_product_id_content_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."content"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
-- Nothing is known of earlier prices, so each product is taken to have long had the prices and sale dates that it has now.
INSERT INTO "price_histories" ("product_id", "records")
SELECT p.id, jsonb_build_array(jsonb_build_object('since', '2000-01-01', 'prices', jsonb_strip_nulls(jsonb_build_object(
  'price', v.price,
  'terms', jsonb_build_object('salePrice', p.terms->'salePrice', 'saleFrom', p.terms->'saleFrom', 'saleUntil', p.terms->'saleUntil'),
  'variants', (
    SELECT coalesce(jsonb_agg(jsonb_build_object('price', va.price, 'salePrice', va.sale_price, 'options', (
      SELECT coalesce(jsonb_object_agg(t.key, cu.key), '{}')
      FROM variant_values vv
      JOIN product_option_values ov ON ov.id = vv.value_id
      JOIN customisations cu ON cu.id = ov.customisation_id
      JOIN customisation_types t ON t.id = cu.type_id
      WHERE vv.variant_id = va.id)) ORDER BY va.position, va.id), '[]')
    FROM variants va WHERE va.product_id = p.id AND va.retired_at IS NULL),
  'rules', (
    SELECT coalesce(jsonb_object_agg(rule.key, coalesce(rule.price, '0')), '{}')
    FROM product_options o
    JOIN customisation_types t ON t.id = o.type_id,
    LATERAL (
      SELECT t.key, o.price_rule AS price
      UNION ALL
      SELECT t.key || '=' || cu.key, ov.price_rule
      FROM product_option_values ov JOIN customisations cu ON cu.id = ov.customisation_id
      WHERE ov.option_id = o.id AND ov.retired_at IS NULL) rule
    WHERE o.product_id = p.id AND o.retired_at IS NULL)))))
FROM products p
JOIN content c ON c.id = p.id
JOIN product_versions v ON v.version_id = c.current_version_id;--> statement-breakpoint
-- What came below zero was listed as free. The shop works these listings out again when it starts.
UPDATE "products" SET "reprice_on" = '2000-01-01' WHERE "lowest_price" = 0;
