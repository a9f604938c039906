import { PlatenViewer } from './viewer-element';

export type { CommandName } from './commands';
export type { DocumentSource } from './stage/opening';
export { PlatenViewer };

declare global {
  interface HTMLElementTagNameMap {
    'platen-viewer': PlatenViewer;
  }
}

if (globalThis.customElements && !customElements.get('platen-viewer'))
  customElements.define('platen-viewer', PlatenViewer);
