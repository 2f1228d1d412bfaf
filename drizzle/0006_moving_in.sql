CREATE TABLE "imports" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"state" text NOT NULL,
	"map" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"fetch_images" boolean DEFAULT false NOT NULL,
	"percent" integer DEFAULT 0 NOT NULL,
	"outcome" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "former_labels" (
	"type_id" integer,
	"customisation_id" integer,
	"label" text NOT NULL,
	CONSTRAINT "former_labels_typeId_customisationId_label_unique" UNIQUE NULLS NOT DISTINCT("type_id","customisation_id","label")
);
--> statement-breakpoint
CREATE TABLE "legacy_orders" (
	"order_id" integer PRIMARY KEY NOT NULL,
	"legacy_id" text NOT NULL,
	"cart" text NOT NULL,
	"lines" jsonb,
	"payment_type" text NOT NULL,
	"to_save" boolean NOT NULL,
	"saved_order_id" integer,
	CONSTRAINT "legacy_orders_legacyId_unique" UNIQUE("legacy_id")
);
--> statement-breakpoint
CREATE TABLE "legacy_question_orders" (
	"question_id" integer NOT NULL,
	"order_id" integer NOT NULL,
	CONSTRAINT "legacy_question_orders_question_id_order_id_pk" PRIMARY KEY("question_id","order_id")
);
--> statement-breakpoint
CREATE TABLE "legacy_questions" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "legacy_questions_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"key" text NOT NULL,
	"kind" text NOT NULL,
	"subject" text NOT NULL,
	"text" text NOT NULL,
	"type_id" integer,
	"stand_in_id" integer,
	"decided" boolean DEFAULT false NOT NULL,
	"answer" text,
	CONSTRAINT "legacy_questions_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "media_sources" (
	"source" text PRIMARY KEY NOT NULL,
	"media_id" uuid NOT NULL,
	"digest" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "order_lines" ALTER COLUMN "variant_id" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "discount_percent" numeric(6, 3);--> statement-breakpoint
ALTER TABLE "payments" ADD COLUMN "is_test" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "former_labels" ADD CONSTRAINT "former_labels_type_id_customisation_types_id_fk" FOREIGN KEY ("type_id") REFERENCES "public"."customisation_types"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "former_labels" ADD CONSTRAINT "former_labels_customisation_id_customisations_id_fk" FOREIGN KEY ("customisation_id") REFERENCES "public"."customisations"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "legacy_orders" ADD CONSTRAINT "legacy_orders_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "legacy_orders" ADD CONSTRAINT "legacy_orders_saved_order_id_baskets_id_fk" FOREIGN KEY ("saved_order_id") REFERENCES "public"."baskets"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "legacy_question_orders" ADD CONSTRAINT "legacy_question_orders_question_id_legacy_questions_id_fk" FOREIGN KEY ("question_id") REFERENCES "public"."legacy_questions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "legacy_question_orders" ADD CONSTRAINT "legacy_question_orders_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "media_sources" ADD CONSTRAINT "media_sources_media_id_media_id_fk" FOREIGN KEY ("media_id") REFERENCES "public"."media"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "former_labels_customisation_id_index" ON "former_labels" USING btree ("customisation_id");--> statement-breakpoint
CREATE INDEX "legacy_orders_saved_order_id_index" ON "legacy_orders" USING btree ("saved_order_id") WHERE "legacy_orders"."saved_order_id" is not null;--> statement-breakpoint
CREATE INDEX "legacy_question_orders_order_id_index" ON "legacy_question_orders" USING btree ("order_id");--> statement-breakpoint
-- Old orders are matched by what things used to be called. The arguments are the column of former_labels, and the row's column that fills it.
CREATE FUNCTION remember_label() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('INSERT INTO former_labels (%I, label) VALUES ($1, $2) ON CONFLICT DO NOTHING', TG_ARGV[0])
  USING (to_jsonb(OLD) ->> TG_ARGV[1])::int, OLD.label;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER remember AFTER UPDATE OF label ON customisation_types
FOR EACH ROW WHEN (OLD.label <> NEW.label) EXECUTE FUNCTION remember_label('type_id', 'id');--> statement-breakpoint
CREATE TRIGGER remember AFTER UPDATE OF label ON customisations
FOR EACH ROW WHEN (OLD.label <> NEW.label) EXECUTE FUNCTION remember_label('customisation_id', 'id');--> statement-breakpoint
CREATE TRIGGER remember AFTER UPDATE OF label ON product_options
FOR EACH ROW WHEN (OLD.label <> coalesce(NEW.label, '')) EXECUTE FUNCTION remember_label('type_id', 'type_id');--> statement-breakpoint
CREATE TRIGGER remember AFTER UPDATE OF label ON product_option_values
FOR EACH ROW WHEN (OLD.label <> coalesce(NEW.label, '')) EXECUTE FUNCTION remember_label('customisation_id', 'customisation_id');
