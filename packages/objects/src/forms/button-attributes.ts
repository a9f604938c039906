import { attribute, choice } from '../attributes/attribute';
import type { ObjectOf } from '../model/object-type';
import { WIDGET } from './widget';

export const ButtonType = { Check: 0, Push: 1, Radio: 2 } as const;

export const BUTTON_ATTRIBUTES = {
  ...WIDGET,
  text: attribute('text', '', 'Decides on or off: a formula, an export value, or 1/0, true/false, on/off, yes/no.'),
  value: attribute('boolean', false, 'Whether it is on. Setting it sets Text.'),
  result: attribute('text', '', 'What its formula came to.', { hidden: true }),
  buttonType: choice(0, 'The kind of button.', { 0: 'check box', 1: 'push', 2: 'radio' }),
  caption: attribute('text', '', 'The words on a push button, or beside the mark of another.'),
  autoRadio: attribute(
    'boolean',
    true,
    'Whether a radio button turns off the others of its Group or, without one, those on its page that have none.',
  ),
  textDown: attribute('text', '', 'The caption while the button is pressed.'),
  textOver: attribute('text', '', 'The caption while the pointer is over the button.'),
  textPosition: choice(2, 'On which side of the mark the caption is.', { 1: 'left', 2: 'right' }),
  group: attribute(
    'text',
    '',
    'The field that it shares with other buttons, of which one is on. Its name is then its export value.',
  ),
};

export type Button = ObjectOf<typeof BUTTON_ATTRIBUTES>;
