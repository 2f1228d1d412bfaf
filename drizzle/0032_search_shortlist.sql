CREATE INDEX "content_index_headings" ON "content_index" USING gin ((ranked[1] || ' ' || ranked[2] || ' ' || ranked[3]) gin_trgm_ops);--> statement-breakpoint
CREATE INDEX "content_index_by_length" ON "content_index" USING btree (length(ranked[1]),"content_id");--> statement-breakpoint
ANALYZE content_index;
