import {
  ByteCache,
  ContentLexer,
  type Dict,
  limitError,
  type Stream,
  type WorkMeter,
  WorkSpentError,
} from '@platen/pdf-parser';
import { Path } from '@platen/raster';
import type { AnnotationOptions } from '../annotation/paint-list';
import type { ContentContext } from '../context';
import type { Intent } from '../optional-content/optional-content';
import { ReusableRun } from './glyph-run';

/** How a page is interpreted. */
export interface RunOptions extends AnnotationOptions {
  /** Whether annotations and form fields are shown, or only the fields. True unless given. */
  readonly annotations?: boolean | 'fields';
  /** Which optional content and annotations show: those for the screen (the default) or for paper. */
  readonly intent?: Intent;
  /** Paints everything opaquely: no alpha, blend modes, soft masks or groups. */
  readonly ignoreTransparency?: boolean;
  /** Decides, beyond its own flags, whether an annotation shows. */
  readonly showsAnnotation?: (annotation: Dict) => boolean;
}

/** The buffers that one running stream needs. */
export interface Workspace {
  readonly lexer: ContentLexer;
  readonly path: Path;
  readonly run: ReusableRun;
}

const NO_BYTES = new Uint8Array(0);
/** Starting a stream costs about as much as this many operators. */
const WORK_PER_STREAM = 32;

/** What the interpreter keeps between a document's pages. */
export class StreamCache {
  private readonly idle: Workspace[] = [];
  private readonly decoded: ByteCache<Stream, Uint8Array>;

  constructor(private readonly context: ContentContext) {
    this.decoded = new ByteCache(context.limits.cacheBytes / 4);
  }

  /** The content of a form, pattern or glyph, which is likely to be run again. */
  contentOf(stream: Stream): Uint8Array {
    let bytes = this.decoded.get(stream);
    if (!bytes) {
      bytes = this.decode(stream);
      if (this.context.diagnostics.work.left >= 0) this.decoded.set(stream, bytes, bytes.length + 256);
    }
    return bytes;
  }

  /** A stream that is past a limit reads as empty, with a warning. */
  decode(stream: Stream): Uint8Array {
    try {
      return stream.decode();
    } catch (error) {
      if (error instanceof WorkSpentError) this.context.warn('limit', error.message);
      else this.context.diagnostics.recover(error, 'content-unreadable', stream.ref?.num);
      return NO_BYTES;
    }
  }

  borrow(): Workspace {
    const { diagnostics } = this.context;
    return (
      this.idle.pop() ?? { lexer: new ContentLexer(NO_BYTES, diagnostics), path: new Path(), run: new ReusableRun() }
    );
  }

  giveBack(workspace: Workspace): void {
    workspace.lexer.reset(NO_BYTES);
    workspace.lexer.componentsOf = undefined;
    workspace.path.reset();
    this.idle.push(workspace);
  }
}

/** One run over a page: its options, and the bounds on its work. */
export class Job {
  readonly cache: StreamCache;
  readonly work: WorkMeter;
  /** Set by a device's `beforeOperator`, or by a limit. */
  isStopped = false;
  private readonly running: (Stream | number)[] = [];

  constructor(
    readonly context: ContentContext,
    readonly options: RunOptions,
  ) {
    this.cache = context.service(StreamCache);
    this.work = context.diagnostics.work;
  }

  /** Ends the page because its work is spent. */
  giveUp(): void {
    if (!this.isStopped) this.pastLimit('pageWork', "The page's work");
    this.isStopped = true;
  }

  /** Warns that `what` was skipped because of a limit. */
  pastLimit(name: 'pageWork' | 'formDepth' | 'nestingDepth' | 'decodedBytes', what: string, stream?: Stream): void {
    this.context.warn('limit', limitError(this.context.limits, name, what).message, stream);
  }

  /** Runs `play` for a nested stream, unless that stream is running already or the nesting is too deep. */
  nest(stream: Stream, play: () => void): void {
    const { running, context } = this;
    const identity = stream.ref?.num ?? stream;
    this.work.left -= WORK_PER_STREAM;
    if (this.isStopped) return;
    if (running.includes(identity)) {
      context.warn('content-loop', 'A form, pattern or glyph draws itself', stream);
    } else if (running.length >= context.limits.formDepth) {
      this.pastLimit('formDepth', 'The nesting of forms', stream);
    } else {
      running.push(identity);
      try {
        play();
      } finally {
        running.pop();
      }
    }
  }
}
