CREATE TABLE `image_sources` (
	`url` text PRIMARY KEY NOT NULL,
	`image_id` text NOT NULL,
	FOREIGN KEY (`image_id`) REFERENCES `images`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
ALTER TABLE `listings` DROP COLUMN `search_text`;