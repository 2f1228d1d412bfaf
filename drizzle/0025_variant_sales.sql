CREATE TABLE "variant_sales" (
	"variant_id" integer PRIMARY KEY NOT NULL,
	"sold" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "variants" ADD COLUMN "sales_counted" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "variant_sales" ADD CONSTRAINT "variant_sales_variant_id_variants_id_fk" FOREIGN KEY ("variant_id") REFERENCES "public"."variants"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint

-- What is left of a count. An edit can set a count below what sells while it is open, and that leaves none.
CREATE FUNCTION stock_after(counted integer, sold_since integer, backorder boolean) RETURNS integer LANGUAGE sql IMMUTABLE
RETURN CASE WHEN counted IS NOT NULL THEN greatest(counted - sold_since, CASE WHEN NOT backorder THEN least(counted, 0) END) END;--> statement-breakpoint

-- Being volatile, this sees a count that was committed while its caller waited for the row of variant_sales.
CREATE FUNCTION is_oversold(variant integer, sold integer) RETURNS boolean LANGUAGE plpgsql VOLATILE AS $$
BEGIN
  RETURN EXISTS (SELECT FROM variants WHERE id = variant AND NOT backorder AND sold - sales_counted > stock);
END $$;--> statement-breakpoint

-- Pages show a count only when it is 5 or fewer (LOW_STOCK), so most sales leave the cache alone.
CREATE FUNCTION announce_sale_of_scarce() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM variants WHERE id = NEW.variant_id AND NOT backorder
      AND stock + sales_counted - greatest(coalesce(OLD.sold, 0), NEW.sold) <= 5
  ) THEN
    NOTIFY public_change;
  END IF;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER announce_low_stock AFTER INSERT OR UPDATE ON variant_sales
FOR EACH ROW EXECUTE FUNCTION announce_sale_of_scarce();
