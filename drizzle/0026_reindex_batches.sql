CREATE TABLE "reindex_batches" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "reindex_batches_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"product_ids" integer[] NOT NULL,
	"done" boolean DEFAULT false NOT NULL
);
