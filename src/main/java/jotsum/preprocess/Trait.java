package jotsum.preprocess;

/** How a word behaves among others. The English word file says what each trait means. */
enum Trait {
  PREPOSITION,
  ARTICLE,
  POSTFIX,
  CHARGE,
  GAIN,
  ADJECTIVE,
  PARTICLE,
  WORD_LIKE,
  AFTER_INCHES,
  LINE,
  TIMELY,
  PLURAL,
  NUMBERING,
  DATING,
  WEIGHTY,
  REPEATS,
  ADDED,
  EXTENT,
  DIRECTION,
  TERMS,
  QUALIFIER,
  EVENING,
  THING,
  ITEM,
  MODIFIER,
  NOTATION
}
