import {
  asDict,
  asList,
  asName,
  Dict,
  isArray,
  type PdfArray,
  type PdfValue,
  resolve,
  type WorkMeter,
} from '@platen/pdf-parser';
import type { ContentContext } from '../context';

/** What a page is drawn for. */
export type Intent = 'view' | 'print';

/** Terms of one visibility expression that are looked at. It also ends a cycle. */
const MAX_TERMS = 1000;

/** A group is known by its object number, since a dictionary that has left the cache is parsed anew. */
type GroupKey = number | Dict;

const keyOf = (group: Dict): GroupKey => group.ref?.num ?? group;
const groupsIn = (value: PdfValue) => asList(value).flatMap((item) => asDict(item) ?? []);
const keysIn = (value: PdfValue) => new Set(groupsIn(value).map(keyOf));
const intentsOf = (dict: Dict) => (dict.has('Intent') ? asList(dict.raw('Intent')).map(asName) : ['View']);

/** The groups that the default configuration (ISO 32000 8.11.4.3) and their usage (8.11.4.4) turn off. */
function hiddenGroups(properties: Dict, intent: Intent): Set<GroupKey> {
  const config = properties.dict('D') ?? Dict.EMPTY;
  const [on, off] = [keysIn(config.raw('ON')), keysIn(config.raw('OFF'))];
  const applications = groupsIn(config.raw('AS')).filter((application) => application.name('Event') === 'Print');
  const setForPrint = new Set(applications.flatMap((application) => groupsIn(application.raw('OCGs')).map(keyOf)));
  const considered = intentsOf(config);

  const isHidden = (group: Dict) => {
    if (!intentsOf(group).some((name) => name === 'All' || considered.includes(name) || considered.includes('All')))
      return false;
    const key = keyOf(group);
    const usage = group.dict('Usage');
    const printState = intent === 'print' ? usage?.dict('Print')?.name('PrintState') : undefined;
    if (printState && setForPrint.has(key)) return printState === 'OFF';
    // Viewers hide a group whose usage says so even when no usage application lists it.
    if ((printState ?? usage?.dict('View')?.name('ViewState')) === 'OFF') return true;
    return off.has(key) || (config.name('BaseState') === 'OFF' && !on.has(key));
  };
  return new Set(groupsIn(properties.raw('OCGs')).filter(isHidden).map(keyOf));
}

/** A visibility expression (8.11.2.2). Undefined if it names no group. */
function evaluate(expression: PdfArray, hidden: Set<GroupKey>, work: WorkMeter): boolean | undefined {
  let terms = 0;
  const stateOf = (term: PdfValue): boolean | undefined => {
    const direct = resolve(term);
    if (direct instanceof Dict) return !hidden.has(keyOf(direct));
    if (!isArray(direct) || terms++ > MAX_TERMS) return undefined;
    work.spend(2 * direct.length);
    const states = direct.slice(1).flatMap((operand) => stateOf(operand) ?? []);
    if (states.length === 0) return undefined;
    const operator = asName(direct[0]);
    return operator === 'Not' ? !states[0] : operator === 'Or' ? states.includes(true) : !states.includes(false);
  };
  return stateOf(expression);
}

function membershipIsVisible(membership: Dict, hidden: Set<GroupKey>, work: WorkMeter): boolean {
  const byExpression = evaluate(membership.array('VE') ?? [], hidden, work);
  if (byExpression !== undefined) return byExpression;
  const states = groupsIn(membership.raw('OCGs')).map((group) => !hidden.has(keyOf(group)));
  work.spend(2 * states.length);
  if (states.length === 0) return true;
  switch (membership.name('P')) {
    case 'AllOn':
      return !states.includes(false);
    case 'AnyOff':
      return states.includes(false);
    case 'AllOff':
      return !states.includes(true);
    default:
      return states.includes(true);
  }
}

/** Says which optional content (8.11) shows: `context.service(OptionalContent)`. */
export class OptionalContent {
  private properties: Dict | undefined;
  private hidden: Partial<Record<Intent, Set<GroupKey>>> = {};

  constructor(private readonly context: ContentContext) {}

  /** Whether content that belongs to a group or a membership dictionary shows. With neither, it does. */
  isVisible(value: PdfValue | undefined, intent: Intent = 'view'): boolean {
    const dict = asDict(value);
    const properties = dict && this.context.document.catalog.dict('OCProperties');
    if (!dict || !properties) return true;
    if (properties !== this.properties) this.hidden = {};
    this.properties = properties;
    this.hidden[intent] ??= hiddenGroups(properties, intent);
    const hidden = this.hidden[intent];
    if (!dict.has('OCGs') && !dict.has('VE')) return !hidden.has(keyOf(dict));
    return membershipIsVisible(dict, hidden, this.context.diagnostics.work);
  }
}
