import { Card } from '@/components/ui/card';
import { Input, Textarea } from '@/components/ui/field';
import { errorOf, translation, type Editing } from './editing';

export function DetailsCard({ editing }: { editing: Editing }) {
  const { form, change, language } = editing;
  return (
    <Card title="Details">
      <div className="space-y-5">
        <Input
          label="Title"
          error={errorOf(editing, 'title')}
          {...translation(form.title, language, (title) => change({ title }))}
        />
        <Textarea
          label="Description"
          rows={6}
          hint="Plain text. Leave a blank line between paragraphs. Start a list’s lines with - or 1."
          error={errorOf(editing, 'description')}
          {...translation(form.description, language, (description) => change({ description }))}
        />
        <div className="grid gap-5 sm:grid-cols-2">
          <Input
            label="Vendor"
            hint="The brand or maker."
            error={errorOf(editing, 'vendor')}
            value={form.vendor}
            onChange={({ target }) => change({ vendor: target.value })}
          />
          <Input
            label="Tags"
            hint="Further words for search, with commas between."
            error={errorOf(editing, 'tags')}
            value={form.tags}
            onChange={({ target }) => change({ tags: target.value })}
          />
        </div>
        <Input
          label="Handle"
          hint="The end of the product’s address. Left blank, it follows the title."
          error={errorOf(editing, 'handle')}
          value={form.slug}
          onChange={({ target }) => change({ slug: target.value })}
        />
      </div>
    </Card>
  );
}
