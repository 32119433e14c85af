package org.talegraph.disk;

import org.apache.commons.lang3.StringUtils;

/**
 * A stored file that is not as it was written.
 *
 * @param file its path from the folder that was checked, with forward slashes
 * @param cause reads on from the file's name: "is missing"
 */
public record Fault(String file, String cause) {
  /** The file or folder, directly in the checked folder, that holds it. */
  public String part() {
    return StringUtils.substringBefore(file, '/');
  }

  public Fault under(String folder) {
    return new Fault(folder + "/" + file, cause);
  }

  @Override
  public String toString() {
    return file + " " + cause;
  }
}
