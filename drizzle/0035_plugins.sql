CREATE TABLE "plugin_settings" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "plugin_settings_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"code" text NOT NULL,
	"method_id" integer,
	"enabled" boolean NOT NULL,
	"plain" jsonb NOT NULL,
	"sealed" text,
	"fault" text,
	"fault_at" timestamp with time zone,
	CONSTRAINT "plugin_settings_unique" UNIQUE NULLS NOT DISTINCT("kind","code","method_id")
);
--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "payment_terms" jsonb;--> statement-breakpoint
ALTER TABLE "plugin_settings" ADD CONSTRAINT "plugin_settings_method_id_delivery_methods_id_fk" FOREIGN KEY ("method_id") REFERENCES "public"."delivery_methods"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "one_tax_calculator" ON "plugin_settings" USING btree ("kind") WHERE "plugin_settings"."kind" = 'tax' and "plugin_settings"."enabled";--> statement-breakpoint
CREATE INDEX "orders_made_unpaid" ON "orders" USING btree ("id") WHERE "orders"."status" = 'awaiting-payment' and "orders"."payment_terms" ->> 'paid' = 'on-handover';