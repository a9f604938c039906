import '@platen/viewer';
import { acScaleBoth, PDFCreactiveX } from '@platen/facade';
import { useCallback, useRef, useState, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';

/** Something that is read from the control, kept current by its Refresh event. */
function useControl(pdf, read) {
  const subscribe = useCallback(
    (onChange) => {
      pdf.on('Refresh', onChange);
      return () => pdf.off('Refresh', onChange);
    },
    [pdf],
  );
  return useSyncExternalStore(subscribe, () => read(pdf));
}

function Reader() {
  const [pdf] = useState(() => Object.assign(new PDFCreactiveX(), { ScaleToWindow: acScaleBoth }));
  const position = useControl(pdf, ({ CurrentPage, PageCount }) => `${CurrentPage} / ${PageCount}`);
  const viewer = useRef(null);
  // React 19 can set the property itself: <platen-viewer control={pdf} />.
  const attach = (element) => {
    viewer.current = element;
    if (element) element.control = pdf;
  };
  return (
    <main>
      <p>
        <label>
          Open a PDF <input type="file" accept=".pdf" onChange={({ target }) => viewer.current.open(target.files[0])} />
        </label>
        <button type="button" onClick={() => viewer.current.command('PageDown')}>
          Next page
        </button>{' '}
        <output>{position}</output>
      </p>
      <platen-viewer ref={attach} />
    </main>
  );
}

createRoot(document.getElementById('root')).render(<Reader />);
