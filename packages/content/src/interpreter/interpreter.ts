import {
  type ContentLexer,
  type Dict,
  type DirectValue,
  OPERATORS,
  type Operator,
  type PdfValue,
  type Stream,
  WorkSpentError,
} from '@platen/pdf-parser';
import { type FillRule, type Matrix, type Path, Rect } from '@platen/raster';
import { ColorSpaceStore } from '../color/color-space-store';
import type { ContentContext } from '../context';
import type { Device, Site } from '../device';
import type { ReusableRun } from './glyph-run';
import type { GraphicsState } from './graphics-state';
import type { Job, Workspace } from './job';
import { dispatchTable } from './operators/dispatch';

/** One of the streams that are joined into the bytes being run. */
export interface Segment {
  readonly stream: Stream;
  readonly start: number;
}

/** What a stream is run as, and in. */
export interface Frame {
  readonly kind: Site['kind'];
  readonly device: Device;
  readonly state: GraphicsState;
  /** The stream's own resources, if it has any. */
  readonly resources: Dict;
  readonly parent?: Interpreter;
  readonly annotation?: Dict;
  /** Whether the stream paints straight into a knockout group. */
  readonly isKnockout?: boolean;
}

/** Far deeper than real files nest `q`; it bounds the memory that saved states and clips can take. */
const MOST_SAVED_STATES = 1 << 14;
const WORK_PER_FAILURE = 1000;

/**
 * Runs one content stream (ISO 32000-2, 8 and 9). It holds the stream's state, and is the `Site` that devices see. What
 * each operator does is in `operators/`; forms, patterns, masks and Type 3 glyphs each get an interpreter of their own.
 */
export class Interpreter implements Site {
  readonly kind: Site['kind'];
  readonly parent: Interpreter | undefined;
  readonly annotation: Dict | undefined;
  readonly resources: Dict;
  readonly device: Device;
  readonly context: ContentContext;
  readonly isKnockout: boolean;
  /** Whether the device takes any mark but text. If not, paths, colours and masks need not be worked out. */
  readonly wantsGraphics: boolean;
  /** The CTM at the start of the stream, which patterns are placed by (8.7.2). */
  readonly baseMatrix: Matrix;
  readonly lexer: ContentLexer;
  readonly path: Path;
  readonly run: ReusableRun;

  state: GraphicsState;
  /** Set by `W` or `W*` until the path ends. */
  pendingClip: FillRule | undefined = undefined;
  /** The outlines of clipping text since `BT`, in device space. */
  textClip: Path | undefined = undefined;
  /** For each open marked-content sequence, whether it hides its content. */
  readonly marks: boolean[] = [];
  /** How many of `marks` do. */
  hidden = 0;
  /** How many `BX` sections are open. */
  compatibility = 0;
  /** In the joined bytes. */
  pathOffset = 0;

  private readonly saved: GraphicsState[] = [];
  private readonly workspace: Workspace;
  private segments: readonly Segment[] = [];
  private segmentIndex = 0;
  private code = 0;

  constructor(
    readonly job: Job,
    frame: Frame,
  ) {
    const { device, parent } = frame;
    this.kind = frame.kind;
    this.parent = parent;
    this.annotation = frame.annotation ?? parent?.annotation;
    this.resources = frame.resources;
    this.device = device;
    this.context = job.context;
    this.isKnockout = frame.isKnockout ?? false;
    this.wantsGraphics = !!(device.drawPath || device.drawImage || device.drawShading || device.pushClip);
    this.state = frame.state;
    this.baseMatrix = frame.state.ctm;
    this.workspace = job.cache.borrow();
    this.lexer = this.workspace.lexer;
    this.path = this.workspace.path;
    this.run = this.workspace.run;
  }

  /** Runs a form, pattern cell or glyph to its end. */
  playStream(stream: Stream): void {
    this.play(this.job.cache.contentOf(stream), [{ stream, start: 0 }]);
  }

  /** Runs `bytes` to their end, and closes whatever they leave open. An interpreter plays once. */
  play(bytes: Uint8Array, segments: readonly Segment[]): void {
    const { lexer, job } = this;
    this.segments = segments;
    lexer.reset(bytes);
    lexer.operatorOffset = 0;
    lexer.componentsOf = (space) => this.context.service(ColorSpaceStore).get(space, this.resources)?.components;
    job.work.left -= bytes.length >> 4;
    for (let isDone = job.isStopped; !isDone; isDone ||= job.isStopped) {
      try {
        this.runOperators();
        isDone = true;
      } catch (error) {
        job.work.left -= WORK_PER_FAILURE;
        if (error instanceof WorkSpentError) job.giveUp();
        else this.context.diagnostics.recover(error, 'content-failed', this.stream?.ref?.num, this.offset);
      }
    }
    if (job.work.left < 0) job.giveUp();
    if (lexer.fault) this.warn('content-syntax', `Bad syntax: ${lexer.fault}`);
    while (this.saved.length > 0) this.restore();
    this.popClips();
    for (let open = this.marks.length; open > 0; open--) this.device.endMarkedContent?.();
    job.cache.giveBack(this.workspace);
  }

  private runOperators(): void {
    const { lexer, job, device } = this;
    const { work } = job;
    const { handlers, arities, costs } = dispatchTable(this.wantsGraphics);
    const isTraced = device.beforeOperator !== undefined;
    for (let code = lexer.next(); code >= 0 && !job.isStopped; code = lexer.next()) {
      this.code = code;
      work.left -= costs[code];
      if (work.left < 0) job.giveUp();
      else if (isTraced && !device.beforeOperator?.(this, this.state)) job.isStopped = true;
      // Of too many operands the last ones count, as they would on a PostScript stack.
      else if (lexer.count >= arities[code]) handlers[code](this, lexer.numbers, lexer.count - arities[code]);
      else this.warn('content-operands', `${this.operator} has too few operands`);
    }
  }

  save(): void {
    if (this.saved.length < MOST_SAVED_STATES) {
      this.saved.push(this.state);
      this.state = this.state.copy();
    } else {
      this.job.giveUp();
    }
  }

  restore(): void {
    const state = this.saved.pop();
    if (!state) {
      this.warn('content-unbalanced', 'Q has no q to match');
      return;
    }
    this.popClips();
    this.state = state;
  }

  private popClips(): void {
    for (; this.state.clips > 0; this.state.clips--) this.device.popClip?.();
  }

  /** Narrows the clip until the current state is restored. */
  clip(path: Path, rule: FillRule, matrix: Matrix): void {
    const { state } = this;
    // The margin allows for devices that widen a thin clip to whole pixels.
    state.clipBounds = Rect.intersect(state.clipBounds, Rect.expand(path.bounds(matrix), 1));
    state.clips++;
    this.device.pushClip?.(path, rule, matrix, this);
  }

  /** Clips to a box in user space. The current path must be empty. */
  clipToBox({ x0, y0, x1, y1 }: Rect): void {
    this.clip(this.path.rect(x0, y0, x1 - x0, y1 - y0), 'nonzero', this.state.ctm);
    this.path.reset();
  }

  /** A named resource. Files often leave one to the page or an enclosing form, so those are searched too (7.8.3). */
  findResource(category: string, name: string): DirectValue {
    return this.resources.dict(category)?.get(name) ?? this.parent?.findResource(category, name) ?? null;
  }

  /** The resource that the operand in `slot` names; a missing one gives null and a warning. */
  resource(category: string, slot: number): DirectValue {
    const name = this.lexer.name(slot);
    const value = name === undefined ? null : this.findResource(category, name);
    if (value === null) this.warn('content-resource', `The ${category} resource /${name ?? '?'} is missing`);
    return value;
  }

  warn(code: string, message: string): void {
    this.context.diagnostics.warn(code, message, this.stream?.ref?.num, this.offset);
  }

  private get segment(): Segment | undefined {
    const { segments, lexer } = this;
    while (segments[this.segmentIndex + 1]?.start <= lexer.operatorOffset) this.segmentIndex++;
    return segments[this.segmentIndex];
  }

  get stream(): Stream | undefined {
    return this.segment?.stream;
  }

  get streamStart(): number {
    return this.segment?.start ?? 0;
  }

  get operator(): Operator {
    return OPERATORS[this.code];
  }

  get offset(): number {
    return this.lexer.operatorOffset - this.streamStart;
  }

  get start(): number {
    return this.lexer.operandsOffset - this.streamStart;
  }

  get end(): number {
    return this.lexer.position - this.streamStart;
  }

  get pathStart(): number {
    return this.pathOffset - this.streamStart;
  }

  operands(): PdfValue[] {
    this.job.work.left -= this.lexer.count;
    return this.lexer.operands();
  }
}
