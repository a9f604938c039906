export { type DeviceMode, DUPLEX_CODES } from './device-mode';
export { deviceModeOf, pageOptionsOf, sequenceOf } from './document-settings';
export { PrintJob, type PrintTarget } from './print-job';
export { type Duplex, type JobOptions, type PageOptions, paperNamed, type Scaling } from './sheet';
