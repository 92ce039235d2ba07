export function productPath(slug: string): string {
  return `/products/${encodeURIComponent(slug)}`;
}

export function categoryPath(slug: string | undefined): string {
  return slug === undefined ? '/products' : `/categories/${encodeURIComponent(slug)}`;
}
