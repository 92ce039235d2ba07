import { getRequestConfig } from 'next-intl/server';
import { localization } from '@/lib/i18n';

// The language follows the region, so there is no locale in the address and none to negotiate.
export default getRequestConfig(localization);
