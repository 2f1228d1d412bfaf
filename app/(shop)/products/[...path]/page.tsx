export { cacheOnDemand as generateStaticParams } from '../../cache-on-demand';
export { ProductPage as default, productMetadata as generateMetadata } from '../product-page';
