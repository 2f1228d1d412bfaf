CREATE TABLE "translated_index" (
	"content_id" integer NOT NULL,
	"language" text NOT NULL,
	"name" text NOT NULL,
	"excerpt" text NOT NULL,
	"ranked" text[] NOT NULL,
	"folded" text NOT NULL,
	"words" "tsvector" NOT NULL,
	CONSTRAINT "translated_index_content_id_language_pk" PRIMARY KEY("content_id","language")
);
--> statement-breakpoint
ALTER TABLE "content_index" ADD COLUMN "stemmer" text DEFAULT 'english' NOT NULL;--> statement-breakpoint
ALTER TABLE "translated_index" ADD CONSTRAINT "translated_index_content_id_content_id_fk" FOREIGN KEY ("content_id") REFERENCES "public"."content"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "translated_index_words_index" ON "translated_index" USING gin ("words");--> statement-breakpoint
CREATE INDEX "translated_index_folded_index" ON "translated_index" USING gin ("folded" gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "translated_index_by_length" ON "translated_index" USING btree ("language",length(ranked[1]),"content_id");--> statement-breakpoint
SELECT announce_changes_to('translated_index', 'content_id');
