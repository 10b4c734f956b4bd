package org.glcdstudio.panels.storage;

import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.command.Command;

/**
 * A picture on its way into a slot.
 *
 * @param span    the slots that it covers, its own included
 * @param bytes   the room that it takes
 * @param remarks what the user should know before it is written
 */
public record SlotWrite(Slot slot, Bitmap picture, int span, int bytes, List<Command> commands, List<String> remarks) {
}
