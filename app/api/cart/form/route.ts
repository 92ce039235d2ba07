import { addToCart, setQuantity } from '@/lib/cart/cart';
import { ensureCartId } from '@/lib/cart/cookie';
import { getProduct } from '@/lib/catalog/products';
import { findVariant } from '@/lib/catalog/variants';
import { readForm } from '@/lib/http/body';
import { redirectTo, route } from '@/lib/http/route';

/** Where the cart's forms go without JavaScript. The cart page then shows how it went. */
export const POST = route(async (request) => {
  const form = await readForm(request);
  if (!form.ok) return form;

  const { fields } = form;
  const cartId = await ensureCartId();
  const sku = fields.get('sku');
  const quantity = Number(fields.get('quantity') || NaN);
  const result = sku
    ? await setQuantity(cartId, sku, quantity)
    : await addToCart(cartId, await chosenSku(fields), quantity);

  if (result.ok) return redirectTo('/cart');
  return redirectTo(`/cart?problem=${result.code}&stock=${Number(result.details?.stock ?? 0)}`);
});

async function chosenSku(fields: URLSearchParams): Promise<string> {
  const product = await getProduct(fields.get('product') ?? '');
  const labels = product?.options.map((_, index) => fields.get(`option-${index}`) ?? '') ?? [];
  return findVariant(product?.variants ?? [], labels)?.sku ?? '';
}
