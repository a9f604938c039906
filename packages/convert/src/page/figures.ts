// Finds the figures of a page, for formats that flow.
//
// Images and curved or slanted drawings that nearly touch are gathered, and then take in the rules and boxes that touch
// them, as a chart does its axes. Rules alone are left out: they belong to tables and decoration.
import type { Paragraph, Table } from '@platen/content/structure';
import { Rect } from '@platen/raster';
import type { Mark } from './survey';

/** A part of a page that is exported as a picture. */
export interface Figure {
  readonly box: Rect;
  readonly marks: readonly Mark[];
  /** Whether the text in its box is its labels, and not the page's own text running over it. */
  readonly hasLabels: boolean;
}

interface Cluster {
  box: Rect;
  marks: Mark[];
}

/** In points. */
const NEARNESS = 8;
const SMALLEST_IMAGE = 4;
const SMALLEST_DRAWING = 16;
/** The most of a figure that its labels cover. */
const LABEL_SHARE = 0.3;
/** With more than this, the page is one figure. That also bounds the work of gathering. */
const MOST_CLUSTERS = 200;

const isImage = ({ kind }: Mark) => kind === 'image' || kind === 'photo';
const isNear = (a: Rect, b: Rect) => !Rect.isEmpty(Rect.intersect(Rect.expand(a, NEARNESS), b));

function absorb(into: Cluster, { box, marks }: Cluster): Cluster {
  into.box = Rect.union(into.box, box);
  for (const mark of marks) into.marks.push(mark);
  return into;
}

const merged = (clusters: Cluster[]) => clusters.sort((a, b) => b.marks.length - a.marks.length).reduce(absorb);

function gather(pieces: readonly Cluster[]): Cluster[] {
  let clusters: Cluster[] = [];
  for (const piece of pieces) {
    const near = clusters.filter((cluster) => isNear(cluster.box, piece.box));
    clusters = clusters.filter((cluster) => !near.includes(cluster));
    clusters.push(merged([...near, piece]));
    if (clusters.length > MOST_CLUSTERS) clusters = [merged(clusters)];
  }
  return clusters;
}

/** Widens a box so that it cuts through no label, which is a small element that it overlaps. */
function withLabels(box: Rect, elements: readonly (Paragraph | Table)[]): Rect {
  const isLabel = (other: Rect) => Rect.area(Rect.intersect(other, box)) > 0 && Rect.area(other) < Rect.area(box) / 10;
  return elements.reduce((all, element) => (isLabel(element.box) ? Rect.union(all, element.box) : all), box);
}

export function figuresOf(marks: readonly Mark[], elements: readonly (Paragraph | Table)[]): Figure[] {
  const seeds = marks.filter((mark) => isImage(mark) || mark.kind === 'drawing');
  const clusters = gather(gather(seeds.map((mark) => ({ box: mark.box, marks: [mark] }))));
  for (const { box } of marks.filter(({ kind }) => kind === 'rule')) {
    const owner = clusters.find((cluster) => isNear(cluster.box, box) && !cluster.marks.some(isImage));
    const widened = owner && Rect.union(owner.box, box);
    if (owner && widened && Rect.area(widened) < 3 * Rect.area(owner.box)) owner.box = widened;
  }
  return gather(clusters).flatMap(({ box, marks: own }) => {
    const hasImage = own.some(isImage);
    const covered = elements.reduce((sum, element) => sum + Rect.area(Rect.intersect(element.box, box)), 0);
    const hasLabels = covered < LABEL_SHARE * Rect.area(box);
    const isLargeEnough = Math.min(Rect.width(box), Rect.height(box)) >= (hasImage ? SMALLEST_IMAGE : SMALLEST_DRAWING);
    if (!isLargeEnough || !(hasImage || hasLabels)) return [];
    return [{ box: hasLabels ? withLabels(box, elements) : box, marks: own, hasLabels }];
  });
}
