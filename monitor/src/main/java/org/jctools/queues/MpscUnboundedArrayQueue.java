package org.jctools.queues;

import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;

/**
 * Takes the place of the JCTools class of this name, which Artemis uses for every queue. That one
 * calls {@code sun.misc.Unsafe}, so Java 24 and later print a warning that no manifest can turn
 * off. This is the library's own twin of it, which does not.
 */
public class MpscUnboundedArrayQueue<E> extends MpscUnboundedAtomicArrayQueue<E> {
  public MpscUnboundedArrayQueue(int chunkSize) {
    super(chunkSize);
  }
}
