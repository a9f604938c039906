export { isPoster, writePagePng } from './page-png';
export { type JobOptions, type PageAddress, PagePool, type PageResult, type PoolOptions, pagesOf } from './page-pool';
export { makeProduct } from './products';
export type { PageOptions, PoolDocument, Product, Products } from './protocol';
