CREATE TABLE "listing_prices" (
	"price_list_id" integer NOT NULL,
	"product_id" integer NOT NULL,
	"lowest_price" bigint NOT NULL,
	"usual_price" bigint,
	"price_varies" boolean NOT NULL,
	"price_set_id" bigint,
	CONSTRAINT "listing_prices_product_id_price_list_id_pk" PRIMARY KEY("product_id","price_list_id")
);
--> statement-breakpoint
CREATE TABLE "price_lists" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "price_lists_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"key" text NOT NULL,
	"name" text NOT NULL,
	"currency" text,
	"countries" text[] NOT NULL,
	"group_id" integer,
	"rate" numeric(15, 8) NOT NULL,
	"percent" numeric(7, 3) NOT NULL,
	"round_to" integer NOT NULL,
	CONSTRAINT "price_lists_key_unique" UNIQUE("key"),
	CONSTRAINT "price_lists_are_sensible" CHECK ("price_lists"."rate" > 0 and "price_lists"."percent" > -100 and "price_lists"."round_to" > 0)
);
--> statement-breakpoint
ALTER TABLE "basket_choices" ADD COLUMN "shop_price" bigint;--> statement-breakpoint
ALTER TABLE "basket_lines" ADD COLUMN "price_list" text;--> statement-breakpoint
ALTER TABLE "basket_lines" ADD COLUMN "currency" text;--> statement-breakpoint
ALTER TABLE "basket_lines" ADD COLUMN "shop_base_price" bigint;--> statement-breakpoint
ALTER TABLE "baskets" ADD COLUMN "country" text;--> statement-breakpoint
ALTER TABLE "product_option_values" ADD COLUMN "prices" jsonb;--> statement-breakpoint
ALTER TABLE "product_options" ADD COLUMN "prices" jsonb;--> statement-breakpoint
ALTER TABLE "order_choices" ADD COLUMN "shop_price" bigint;--> statement-breakpoint
ALTER TABLE "order_lines" ADD COLUMN "price_list" text;--> statement-breakpoint
ALTER TABLE "order_lines" ADD COLUMN "currency" text;--> statement-breakpoint
ALTER TABLE "order_lines" ADD COLUMN "shop_base_price" bigint;--> statement-breakpoint
ALTER TABLE "products" ADD COLUMN "prices" jsonb;--> statement-breakpoint
ALTER TABLE "variants" ADD COLUMN "prices" jsonb;--> statement-breakpoint
ALTER TABLE "listing_prices" ADD CONSTRAINT "listing_prices_price_list_id_price_lists_id_fk" FOREIGN KEY ("price_list_id") REFERENCES "public"."price_lists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listing_prices" ADD CONSTRAINT "listing_prices_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "price_lists" ADD CONSTRAINT "price_lists_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "listing_prices_price_list_id_lowest_price_product_id_index" ON "listing_prices" USING btree ("price_list_id","lowest_price","product_id");--> statement-breakpoint

SELECT announce_changes_to('price_lists', '0'), announce_changes_to('listing_prices', 'product_id');--> statement-breakpoint

-- The page cache remembers which country each shopper chose. A basket that has none is what it assumes anyway.
CREATE TRIGGER announce_country_added AFTER INSERT ON baskets FOR EACH ROW
WHEN (NEW.country IS NOT NULL) EXECUTE FUNCTION announce_public_change('countries');--> statement-breakpoint
CREATE TRIGGER announce_country_changed AFTER UPDATE OF country ON baskets FOR EACH ROW
WHEN (OLD.country IS DISTINCT FROM NEW.country) EXECUTE FUNCTION announce_public_change('countries');--> statement-breakpoint
CREATE TRIGGER announce_country_deleted AFTER DELETE ON baskets FOR EACH ROW
WHEN (OLD.country IS NOT NULL) EXECUTE FUNCTION announce_public_change('countries');
