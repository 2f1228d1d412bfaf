/**
 * The kinds of thing that are translated without versions. A row of `translations` names one by its kind and a key:
 *
 * - `option` and `value`: its id in the library.
 * - `wording`: the text itself. This is an option's help, its group, or a label that one product has of its own. Many
 *   products repeat these, and each is translated once for them all.
 * - `delivery` and `department`: its id. `tag`: its slug. `menu-link`: its URL. `tax-class`: its key.
 * - `tax`: the name of a rate. `shop`: nothing, since there is one.
 */
export type Subject =
  | 'option'
  | 'value'
  | 'wording'
  | 'delivery'
  | 'department'
  | 'tag'
  | 'menu-link'
  | 'tax-class'
  | 'tax'
  | 'shop';
