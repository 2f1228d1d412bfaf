CREATE TABLE "installation" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"cookie_key" uuid DEFAULT gen_random_uuid() NOT NULL,
	CONSTRAINT "installation_has_one_row" CHECK ("installation"."id")
);
--> statement-breakpoint
CREATE INDEX "content_type_current_version_id_index" ON "content" USING btree ("type","current_version_id");--> statement-breakpoint
CREATE INDEX "content_restricted" ON "content" USING btree ("id") WHERE "content"."secure";--> statement-breakpoint
CREATE INDEX "product_option_values_reworded" ON "product_option_values" USING btree ("customisation_id") WHERE label is not null or swatch is not null;--> statement-breakpoint
CREATE INDEX "product_options_reworded" ON "product_options" USING btree ("type_id") WHERE label is not null;--> statement-breakpoint
CREATE INDEX "variants_running_low" ON "variants" USING btree ("product_id") WHERE "variants"."stock" <= 5;--> statement-breakpoint
CREATE INDEX "product_versions_featured" ON "product_versions" USING btree ("version_id") WHERE "product_versions"."featured";--> statement-breakpoint
INSERT INTO installation DEFAULT VALUES;--> statement-breakpoint
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON content_index
FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change();--> statement-breakpoint
CREATE TRIGGER announce AFTER INSERT OR UPDATE OR DELETE ON content_groups
FOR EACH STATEMENT EXECUTE FUNCTION announce_public_change();--> statement-breakpoint
-- Payment makes a reviewer a verified buyer. Anyone else's order changes no page.
CREATE FUNCTION has_commented(person integer) RETURNS boolean LANGUAGE sql STABLE
RETURN EXISTS (SELECT FROM comments WHERE user_id = person);--> statement-breakpoint
CREATE OR REPLACE TRIGGER announce AFTER UPDATE OF status ON orders
FOR EACH ROW WHEN (OLD.status <> NEW.status AND has_commented(NEW.user_id)) EXECUTE FUNCTION announce_public_change();
