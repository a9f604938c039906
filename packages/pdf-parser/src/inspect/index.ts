export { checkStructure } from './check/check-structure';
export { contentStreamsOf, listOperations, looksLikeContent, type Operation } from './content-listing';
export { escapeName, type FormatOptions, formatValue, type JsonValue, toJson } from './format';
export { childrenOf, findReferrers, type Link, linksIn, type Referrer, reachableObjects } from './graph';
export { type FoundObject, findObjects, INHERITED_KEYS } from './paths';
export { measureFile, type SizeCategory, type SizeReport } from './size';
export { kindOf, listXref, type ObjectPlace, storedRange, type XrefListing } from './xref-listing';
