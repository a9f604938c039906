import type { AttributeValue } from '../../attributes/attribute';
import type { Edges } from '../../model/page-object';
import type { TextItem } from '../items';
import { isTextAttribute, readTextAttribute, withTextAttribute } from '../text/text-attributes';
import { atEdges } from '../text/text-item';
import { ForeignObject } from './foreign-object';

/** The text of one operator or, after regrouping, a line or a paragraph. */
export class ForeignText extends ForeignObject<TextItem> {
  protected readOwn(key: string): AttributeValue | undefined {
    return isTextAttribute(key) ? readTextAttribute(this.item, key, this.content.toDisplay) : undefined;
  }

  protected writeOwn(key: string, value: AttributeValue): void {
    const { item, content } = this;
    if (value === this.read(key)) return;
    this.become(
      isTextAttribute(key) ? withTextAttribute(item, key, value, content.tools) : this.withValues({ [key]: value }),
    );
  }

  protected placeAt(edges: Edges): void {
    this.become(atEdges(this.item, edges));
  }
}
