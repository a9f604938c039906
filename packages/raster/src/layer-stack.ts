import { Rect } from './geometry/rect';
import type { Machine } from './machine';
import type { Compositing } from './paint';
import { BLEND_MODES } from './style';

/** The kernel's kinds of layer. */
export const LayerKind = { Opaque: 0, Transparent: 1, Mask: 2 } as const;

/** Where paint goes, between a push and its pop. */
export interface Frame {
  /** The address of the layer that is painted on. */
  readonly layer: number;
  /** The address of the clip's mask, or 0. */
  readonly mask: number;
  /** The clip's box, in whole pixels. */
  readonly box: Rect;
  /** The top of the machine's stack before the push. */
  readonly mark: number;
}

const NOWHERE = Rect.of(0, 0, 0, 0);

/** The nested clips, groups and masks of one canvas. */
export class LayerStack {
  frame: Frame;
  private readonly outer: Frame[] = [];

  constructor(
    readonly machine: Machine,
    box: Rect,
    kind: number,
    background: number,
  ) {
    this.frame = this.newFrame(box, kind, background);
  }

  /** The whole pixels of the clip's box that `rect` touches. */
  visible(rect: Rect): Rect {
    const box = Rect.intersect(Rect.roundOut(rect), this.frame.box);
    return Rect.isEmpty(box) ? NOWHERE : Rect.of(box.x0 | 0, box.y0 | 0, box.x1 | 0, box.y1 | 0);
  }

  /** Points the kernel at the current frame with this paint, and says whether anything can show there. */
  aim(color: number, { alpha = 1, blendMode = 'Normal' }: Compositing): boolean {
    const { layer, mask, box } = this.frame;
    if (box === NOWHERE) return false;
    const { kernel } = this.machine;
    if (!kernel.setTarget(layer, mask, box.x0, box.y0, box.x1, box.y1)) return false;
    const blend = blendMode === 'Normal' ? 0 : Math.max(0, BLEND_MODES.indexOf(blendMode));
    kernel.setPaint(color, alpha >= 1 ? 255 : alpha > 0 ? (alpha * 255 + 0.5) | 0 : 0, blend);
    return true;
  }

  /** Narrows the box. */
  pushBox(rect: Rect): void {
    const { layer, mask } = this.frame;
    this.push({ layer, mask, box: this.visible(rect), mark: this.machine.top });
  }

  /** Sends paint to a new blank layer over the visible part of `rect`. `mask` is the clip mask that holds within it. */
  pushLayer(rect: Rect, kind: number, background = 0, mask = 0): void {
    this.push(this.newFrame(this.visible(rect), kind, background, mask));
  }

  /** Runs `draw` on the layer that was pushed last. If that fails, the layer ends. */
  drawOrPop(draw: () => void): void {
    try {
      draw();
    } catch (error) {
      this.pop();
      throw error;
    }
  }

  /** Makes the layer that was pushed last the clip mask of the layer before it. */
  turnIntoClip(): void {
    const { top } = this.machine;
    const { layer, box, mark } = this.pop();
    this.machine.top = top;
    this.push({ layer: this.frame.layer, mask: layer, box, mark });
  }

  /** Leaves the current frame, and gives it. Its layer stays intact until the next allocation or upload. */
  pop(): Frame {
    const { frame, machine } = this;
    const outer = this.outer.pop();
    if (!outer) throw new RangeError('There is no clip, group or mask to end');
    this.frame = outer;
    machine.top = frame.mark;
    return frame;
  }

  private push(frame: Frame): void {
    this.outer.push(this.frame);
    this.frame = frame;
  }

  private newFrame(box: Rect, kind: number, background: number, mask = 0): Frame {
    const { machine } = this;
    const width = box.x1 - box.x0;
    const height = box.y1 - box.y0;
    const layer = machine.allocate(machine.kernel.layerSize(width, height, kind));
    machine.kernel.createLayer(layer, box.x0, box.y0, width, height, kind, background);
    return { layer, mask, box, mark: layer };
  }
}
