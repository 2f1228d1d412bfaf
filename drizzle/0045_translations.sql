CREATE TABLE "translated_paths" (
	"content_id" integer NOT NULL,
	"language" text NOT NULL,
	"type" text NOT NULL,
	"path" text NOT NULL,
	CONSTRAINT "translated_paths_content_id_language_pk" PRIMARY KEY("content_id","language"),
	CONSTRAINT "translated_paths_type_path_language_unique" UNIQUE("type","path","language")
);
--> statement-breakpoint
CREATE TABLE "translations" (
	"subject" text NOT NULL,
	"key" text NOT NULL,
	"language" text NOT NULL,
	"field" text NOT NULL,
	"text" text NOT NULL,
	"source" text NOT NULL,
	CONSTRAINT "translations_subject_key_language_field_pk" PRIMARY KEY("subject","key","language","field")
);
--> statement-breakpoint
ALTER TABLE "content_versions" ADD COLUMN "translations" jsonb DEFAULT '{}'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "order_choices" ADD COLUMN "buyer_label" text;--> statement-breakpoint
ALTER TABLE "order_choices" ADD COLUMN "buyer_value_label" text;--> statement-breakpoint
ALTER TABLE "order_lines" ADD COLUMN "buyer_name" text;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "buyer_words" jsonb;--> statement-breakpoint
ALTER TABLE "translated_paths" ADD CONSTRAINT "translated_paths_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
SELECT announce_changes_to('translations', '0'), announce_changes_to('translated_paths', '0');
