ALTER TABLE "organisations" ADD COLUMN "vat_number" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "organisations" ADD COLUMN "vat_approved_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "organisations" ADD COLUMN "vat_approver_id" integer;--> statement-breakpoint
ALTER TABLE "organisations" ADD COLUMN "vat_approver_key_id" integer;--> statement-breakpoint
ALTER TABLE "order_lines" ADD COLUMN "tax_components" jsonb;--> statement-breakpoint
ALTER TABLE "order_lines" ADD COLUMN "home_tax_percent" numeric(6, 3);--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "reverse_charge" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "tax_rates" ADD COLUMN "name" text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE "tax_rates" ADD COLUMN "level" integer DEFAULT 1 NOT NULL;--> statement-breakpoint
ALTER TABLE "tax_rates" ADD COLUMN "taxes_delivery" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "tax_rates" ADD COLUMN "postcode_keys" text[];--> statement-breakpoint
ALTER TABLE "product_versions" ADD COLUMN "typed_weight" text;--> statement-breakpoint
ALTER TABLE "organisations" ADD CONSTRAINT "organisations_vat_approver_id_users_id_fk" FOREIGN KEY ("vat_approver_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "organisations" ADD CONSTRAINT "organisations_vat_approver_key_id_api_keys_id_fk" FOREIGN KEY ("vat_approver_key_id") REFERENCES "public"."api_keys"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "tax_rates_postcode_keys_index" ON "tax_rates" USING gin ("postcode_keys") WITH (fastupdate=off);--> statement-breakpoint
CREATE INDEX "tax_rates_always_loaded" ON "tax_rates" USING btree ("id") WHERE "tax_rates"."postcode_keys" is null;