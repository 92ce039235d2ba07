CREATE TABLE "image_sources" (
	"url" text PRIMARY KEY NOT NULL,
	"image_id" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "image_sources" ADD CONSTRAINT "image_sources_image_id_images_id_fk" FOREIGN KEY ("image_id") REFERENCES "public"."images"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listings" DROP COLUMN "search_text";