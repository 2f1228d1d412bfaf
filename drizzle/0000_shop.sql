CREATE SEQUENCE "public"."order_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 100001 CACHE 1;--> statement-breakpoint
CREATE TABLE "basket_choices" (
	"line_id" uuid NOT NULL,
	"option_id" integer NOT NULL,
	"value_id" integer,
	"text_value" text,
	"number_value" numeric(12, 3),
	"date_value" date,
	"boolean_value" boolean,
	"upload_id" uuid,
	"label" text NOT NULL,
	"value_label" text NOT NULL,
	"price" bigint NOT NULL,
	CONSTRAINT "basket_choices_lineId_optionId_valueId_unique" UNIQUE NULLS NOT DISTINCT("line_id","option_id","value_id")
);
--> statement-breakpoint
CREATE TABLE "basket_lines" (
	"id" uuid PRIMARY KEY NOT NULL,
	"basket_id" integer NOT NULL,
	"product_id" integer NOT NULL,
	"position" integer NOT NULL,
	"quantity" integer NOT NULL,
	"removed" boolean NOT NULL,
	"name" text NOT NULL,
	"base_price" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "baskets" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "baskets_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"token_hash" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "baskets_token_hash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
CREATE TABLE "uploads" (
	"id" uuid PRIMARY KEY NOT NULL,
	"basket_id" integer,
	"name" text NOT NULL,
	"content_type" text NOT NULL,
	"width" integer NOT NULL,
	"height" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "content" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "content_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"path" text NOT NULL,
	"parent_id" integer,
	"position" integer DEFAULT 0 NOT NULL,
	"current_version_id" integer,
	"active" boolean DEFAULT true NOT NULL,
	"secure" boolean DEFAULT false NOT NULL,
	"commentable" boolean DEFAULT false NOT NULL,
	"in_menu" boolean DEFAULT true NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"deleted_at" timestamp with time zone,
	CONSTRAINT "content_type_path_unique" UNIQUE("type","path")
);
--> statement-breakpoint
CREATE TABLE "content_categories" (
	"content_id" integer NOT NULL,
	"category_id" integer NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "content_categories_content_id_category_id_pk" PRIMARY KEY("content_id","category_id")
);
--> statement-breakpoint
CREATE TABLE "content_history" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "content_history_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"content_id" integer NOT NULL,
	"version_id" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "content_types" (
	"reference" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"url_prefix" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "content_versions" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "content_versions_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"content_id" integer NOT NULL,
	"name" text NOT NULL,
	"heading" text NOT NULL,
	"title" text NOT NULL,
	"summary" text NOT NULL,
	"body" text NOT NULL,
	"meta_keywords" text NOT NULL,
	"meta_description" text NOT NULL,
	"meta_robots" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "customisation_types" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "customisation_types_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"key" text NOT NULL,
	"kind" text NOT NULL,
	"settings" jsonb NOT NULL,
	"settings_version" integer DEFAULT 1 NOT NULL,
	"label" text NOT NULL,
	CONSTRAINT "customisation_types_key_kind_settings_unique" UNIQUE("key","kind","settings")
);
--> statement-breakpoint
CREATE TABLE "customisations" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "customisations_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"type_id" integer NOT NULL,
	"key" text NOT NULL,
	"label" text NOT NULL,
	"swatch" text,
	CONSTRAINT "customisations_typeId_key_unique" UNIQUE("type_id","key")
);
--> statement-breakpoint
CREATE TABLE "product_option_values" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "product_option_values_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"option_id" integer NOT NULL,
	"customisation_id" integer NOT NULL,
	"position" integer NOT NULL,
	"label" text,
	"swatch" text,
	"layer" text,
	"price_rule" jsonb,
	"retired_at" timestamp with time zone,
	CONSTRAINT "product_option_values_optionId_customisationId_unique" UNIQUE("option_id","customisation_id")
);
--> statement-breakpoint
CREATE TABLE "product_options" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "product_options_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"product_id" integer NOT NULL,
	"type_id" integer NOT NULL,
	"position" integer NOT NULL,
	"label" text,
	"required" boolean NOT NULL,
	"default_value" jsonb,
	"limits" jsonb DEFAULT '{}' NOT NULL,
	"display" jsonb DEFAULT '{}' NOT NULL,
	"condition" jsonb,
	"price_rule" jsonb,
	"retired_at" timestamp with time zone,
	CONSTRAINT "product_options_productId_typeId_unique" UNIQUE("product_id","type_id")
);
--> statement-breakpoint
CREATE TABLE "checkout_keys" (
	"basket_id" integer NOT NULL,
	"key" text NOT NULL,
	"request_hash" text NOT NULL,
	"order_id" integer NOT NULL,
	CONSTRAINT "checkout_keys_basketId_key_unique" UNIQUE("basket_id","key")
);
--> statement-breakpoint
CREATE TABLE "order_choices" (
	"line_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"option_id" integer NOT NULL,
	"value_id" integer,
	"text_value" text,
	"number_value" numeric(12, 3),
	"date_value" date,
	"boolean_value" boolean,
	"upload_id" uuid,
	"label" text NOT NULL,
	"value_label" text NOT NULL,
	"price" bigint NOT NULL,
	CONSTRAINT "order_choices_lineId_optionId_valueId_unique" UNIQUE NULLS NOT DISTINCT("line_id","option_id","value_id")
);
--> statement-breakpoint
CREATE TABLE "order_lines" (
	"id" uuid PRIMARY KEY NOT NULL,
	"order_id" integer NOT NULL,
	"position" integer NOT NULL,
	"product_id" integer NOT NULL,
	"version_id" integer NOT NULL,
	"variant_id" integer NOT NULL,
	"path" text NOT NULL,
	"name" text NOT NULL,
	"sku" text,
	"quantity" integer NOT NULL,
	"base_price" bigint NOT NULL,
	"unit_price" bigint NOT NULL,
	"picture" jsonb NOT NULL,
	CONSTRAINT "order_lines_are_sensible" CHECK ("order_lines"."quantity" > 0 and "order_lines"."unit_price" >= 0)
);
--> statement-breakpoint
CREATE TABLE "orders" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "orders_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"number" text DEFAULT nextval('order_numbers')::text NOT NULL,
	"token" text NOT NULL,
	"status" text NOT NULL,
	"email" text NOT NULL,
	"address" jsonb NOT NULL,
	"payment" text NOT NULL,
	"delivery_name" text NOT NULL,
	"currency" text NOT NULL,
	"subtotal" bigint NOT NULL,
	"delivery" bigint NOT NULL,
	"total" bigint NOT NULL,
	"placed_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "orders_number_unique" UNIQUE("number")
);
--> statement-breakpoint
CREATE TABLE "products" (
	"id" integer PRIMARY KEY NOT NULL,
	"legacy_id" text,
	"lowest_price" bigint NOT NULL,
	"price_varies" boolean NOT NULL
);
--> statement-breakpoint
CREATE TABLE "variant_values" (
	"variant_id" integer NOT NULL,
	"value_id" integer NOT NULL,
	CONSTRAINT "variant_values_variant_id_value_id_pk" PRIMARY KEY("variant_id","value_id")
);
--> statement-breakpoint
CREATE TABLE "variants" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "variants_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"product_id" integer NOT NULL,
	"combination" text NOT NULL,
	"position" integer NOT NULL,
	"sku" text,
	"price" bigint,
	"weight_grams" integer,
	"stock" integer,
	"backorder" boolean NOT NULL,
	"retired_at" timestamp with time zone,
	CONSTRAINT "variants_productId_combination_unique" UNIQUE("product_id","combination")
);
--> statement-breakpoint
CREATE TABLE "delivery_methods" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "delivery_methods_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"key" text NOT NULL,
	"name" text NOT NULL,
	"price" bigint NOT NULL,
	"position" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "delivery_methods_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "shop" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"name" text DEFAULT 'Bespoke' NOT NULL,
	"tagline" text DEFAULT 'Made to order' NOT NULL,
	"currency" text DEFAULT 'GBP' NOT NULL,
	"locale" text DEFAULT 'en-GB' NOT NULL,
	"country" text DEFAULT 'GB' NOT NULL,
	"time_zone" text DEFAULT 'Europe/London' NOT NULL,
	"bank_details" text DEFAULT '' NOT NULL,
	CONSTRAINT "shop_has_one_row" CHECK ("shop"."id")
);
--> statement-breakpoint
CREATE TABLE "category_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb
);
--> statement-breakpoint
CREATE TABLE "page_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"image" jsonb
);
--> statement-breakpoint
CREATE TABLE "product_versions" (
	"version_id" integer PRIMARY KEY NOT NULL,
	"price" bigint NOT NULL,
	"sku" text,
	"weight_grams" integer,
	"featured" boolean NOT NULL,
	"images" jsonb NOT NULL,
	"picture" jsonb
);
--> statement-breakpoint
ALTER TABLE "basket_choices" ADD CONSTRAINT "basket_choices_line_id_basket_lines_id_fk" FOREIGN KEY ("line_id") REFERENCES "public"."basket_lines"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "basket_choices" ADD CONSTRAINT "basket_choices_option_id_product_options_id_fk" FOREIGN KEY ("option_id") REFERENCES "public"."product_options"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "basket_choices" ADD CONSTRAINT "basket_choices_value_id_product_option_values_id_fk" FOREIGN KEY ("value_id") REFERENCES "public"."product_option_values"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "basket_choices" ADD CONSTRAINT "basket_choices_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "basket_lines" ADD CONSTRAINT "basket_lines_basket_id_baskets_id_fk" FOREIGN KEY ("basket_id") REFERENCES "public"."baskets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "basket_lines" ADD CONSTRAINT "basket_lines_product_id_content_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "uploads" ADD CONSTRAINT "uploads_basket_id_baskets_id_fk" FOREIGN KEY ("basket_id") REFERENCES "public"."baskets"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content" ADD CONSTRAINT "content_type_content_types_reference_fk" FOREIGN KEY ("type") REFERENCES "public"."content_types"("reference") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content" ADD CONSTRAINT "content_parent_id_content_id_fk" FOREIGN KEY ("parent_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content" ADD CONSTRAINT "content_current_version_id_content_versions_id_fk" FOREIGN KEY ("current_version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_categories" ADD CONSTRAINT "content_categories_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_categories" ADD CONSTRAINT "content_categories_category_id_content_id_fk" FOREIGN KEY ("category_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_history" ADD CONSTRAINT "content_history_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_history" ADD CONSTRAINT "content_history_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "content_versions" ADD CONSTRAINT "content_versions_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customisations" ADD CONSTRAINT "customisations_type_id_customisation_types_id_fk" FOREIGN KEY ("type_id") REFERENCES "public"."customisation_types"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_option_values" ADD CONSTRAINT "product_option_values_option_id_product_options_id_fk" FOREIGN KEY ("option_id") REFERENCES "public"."product_options"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_option_values" ADD CONSTRAINT "product_option_values_customisation_id_customisations_id_fk" FOREIGN KEY ("customisation_id") REFERENCES "public"."customisations"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_options" ADD CONSTRAINT "product_options_product_id_content_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_options" ADD CONSTRAINT "product_options_type_id_customisation_types_id_fk" FOREIGN KEY ("type_id") REFERENCES "public"."customisation_types"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "checkout_keys" ADD CONSTRAINT "checkout_keys_basket_id_baskets_id_fk" FOREIGN KEY ("basket_id") REFERENCES "public"."baskets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "checkout_keys" ADD CONSTRAINT "checkout_keys_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_choices" ADD CONSTRAINT "order_choices_line_id_order_lines_id_fk" FOREIGN KEY ("line_id") REFERENCES "public"."order_lines"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_choices" ADD CONSTRAINT "order_choices_option_id_product_options_id_fk" FOREIGN KEY ("option_id") REFERENCES "public"."product_options"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_choices" ADD CONSTRAINT "order_choices_value_id_product_option_values_id_fk" FOREIGN KEY ("value_id") REFERENCES "public"."product_option_values"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_choices" ADD CONSTRAINT "order_choices_upload_id_uploads_id_fk" FOREIGN KEY ("upload_id") REFERENCES "public"."uploads"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_product_id_content_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_variant_id_variants_id_fk" FOREIGN KEY ("variant_id") REFERENCES "public"."variants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "products" ADD CONSTRAINT "products_id_content_id_fk" FOREIGN KEY ("id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "variant_values" ADD CONSTRAINT "variant_values_variant_id_variants_id_fk" FOREIGN KEY ("variant_id") REFERENCES "public"."variants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "variant_values" ADD CONSTRAINT "variant_values_value_id_product_option_values_id_fk" FOREIGN KEY ("value_id") REFERENCES "public"."product_option_values"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "variants" ADD CONSTRAINT "variants_product_id_content_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "category_versions" ADD CONSTRAINT "category_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "page_versions" ADD CONSTRAINT "page_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_versions" ADD CONSTRAINT "product_versions_version_id_content_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."content_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "basket_choices_option_id_value_id_index" ON "basket_choices" USING btree ("option_id","value_id");--> statement-breakpoint
CREATE INDEX "basket_choices_upload_id_index" ON "basket_choices" USING btree ("upload_id") WHERE "basket_choices"."upload_id" is not null;--> statement-breakpoint
CREATE INDEX "basket_lines_basket_id_index" ON "basket_lines" USING btree ("basket_id");--> statement-breakpoint
CREATE INDEX "basket_lines_product_id_index" ON "basket_lines" USING btree ("product_id");--> statement-breakpoint
CREATE INDEX "uploads_basket_id_index" ON "uploads" USING btree ("basket_id");--> statement-breakpoint
CREATE INDEX "content_parent_id_index" ON "content" USING btree ("parent_id");--> statement-breakpoint
CREATE INDEX "content_categories_category_id_index" ON "content_categories" USING btree ("category_id");--> statement-breakpoint
CREATE INDEX "content_history_content_id_index" ON "content_history" USING btree ("content_id");--> statement-breakpoint
CREATE INDEX "content_versions_content_id_index" ON "content_versions" USING btree ("content_id");--> statement-breakpoint
CREATE INDEX "product_option_values_customisation_id_index" ON "product_option_values" USING btree ("customisation_id");--> statement-breakpoint
CREATE INDEX "product_options_type_id_index" ON "product_options" USING btree ("type_id");--> statement-breakpoint
CREATE INDEX "order_choices_option_id_value_id_index" ON "order_choices" USING btree ("option_id","value_id");--> statement-breakpoint
CREATE INDEX "order_choices_upload_id_index" ON "order_choices" USING btree ("upload_id") WHERE "order_choices"."upload_id" is not null;--> statement-breakpoint
CREATE INDEX "order_lines_order_id_index" ON "order_lines" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "order_lines_product_id_index" ON "order_lines" USING btree ("product_id");--> statement-breakpoint
CREATE INDEX "orders_email_index" ON "orders" USING btree ("email");--> statement-breakpoint
CREATE INDEX "products_lowest_price_id_index" ON "products" USING btree ("lowest_price","id");--> statement-breakpoint
CREATE INDEX "products_legacy_id_index" ON "products" USING btree ("legacy_id");--> statement-breakpoint
CREATE INDEX "variant_values_value_id_index" ON "variant_values" USING btree ("value_id");