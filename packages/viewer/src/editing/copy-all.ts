import { type Feature, hasContent, type News } from '../stage/feature';
import { readPage } from '../stage/read-page';
import type { Stage } from '../stage/stage';
import { isTyping } from '../widgets/dom';

/** Copying after Select All. The browser knows only the pages near the window, so the worker reads them all. */
export class CopyAll implements Feature {
  private reading: Promise<string> | undefined = undefined;
  private text: string | undefined = undefined;

  constructor(private readonly stage: Stage) {
    stage.frame.addEventListener('copy', (event) => {
      if (event.defaultPrevented || isTyping(event) || !stage.column.isAllSelected) return;
      event.preventDefault();
      if (this.text === undefined) void stage.track(this.copyOnceRead());
      else event.clipboardData?.setData('text/plain', this.text);
    });
  }

  refresh(news: News): void {
    if (hasContent(news)) this.reading = this.text = undefined;
  }

  private async copyOnceRead(): Promise<void> {
    const { stage } = this;
    stage.say('Reading the text of all pages…');
    this.reading ??= this.read();
    const { reading } = this;
    const text = await reading;
    if (reading !== this.reading) return stage.say('The document has changed. Copy again.');
    this.text = text;
    try {
      await navigator.clipboard.writeText(text);
      stage.say('The text of all pages has been copied.');
    } catch {
      // A page that is not secure, or has lost the focus, may write to the clipboard only while a key is being pressed.
      stage.say('The text is ready. Copy again.');
    }
  }

  private async read(): Promise<string> {
    const { stage } = this;
    const { document } = stage;
    const pages: string[] = [];
    for (let index = 0; stage.document === document && index < document.pageCount; index++) {
      const text = await readPage(stage, index, 'text', null);
      if (text !== undefined) pages.push(text.trimEnd());
    }
    return pages.join('\n\n');
  }
}
