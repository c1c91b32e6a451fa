package dev.fathom.internal.replay;

import dev.fathom.internal.trace.TracedCall;

/** What to do for each call of one traced function. It is chosen once, by the function's name. */
interface Action {
  /** Not a lambda, which the class data archive cannot hold in its own interface. */
  Action NOTHING =
      new Action() {
        @Override
        public void run(TracedCall call) {}
      };

  void run(TracedCall call) throws Refusal;
}
