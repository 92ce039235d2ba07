CREATE TABLE `wire_notes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`owner` text NOT NULL,
	`customer_id` text,
	`at` integer NOT NULL,
	`mark` text,
	`note` text NOT NULL,
	FOREIGN KEY (`customer_id`) REFERENCES `customers`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `wire_notes_owner` ON `wire_notes` (`owner`);--> statement-breakpoint
ALTER TABLE `exchanges` ADD `context` text;