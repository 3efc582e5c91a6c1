package dev.jpalint.internal.report;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.Comparator;

/**
 * The order in which findings are shown. Notices about the whole run come first, then findings in
 * non-Java files by path and line, then those in classes by class name and member.
 */
public final class FindingOrder implements Comparator<Finding> {
  private static final Comparator<Finding> ORDER =
      Comparator.comparing((Finding finding) -> fileOrClass(finding.site()))
          .thenComparingInt(finding -> position(finding.site()))
          .thenComparing(Finding::rule)
          .thenComparing(Finding::message);

  @Override
  public int compare(Finding one, Finding other) {
    return ORDER.compare(one, other);
  }

  /** The leading space sorts every file before every class. */
  private static String fileOrClass(Site site) {
    if (site instanceof Site.InCode inCode) {
      return inCode.declaration().owner().qualifiedName();
    }
    return site instanceof Site.InFile inFile ? " " + inFile.file() : "";
  }

  private static int position(Site site) {
    if (site instanceof Site.InCode inCode && inCode.declaration() instanceof Member member) {
      JavaClass owner = member.owner();
      if (!(member instanceof Method method)) {
        return owner.fields().indexOf(member);
      }
      return owner.fields().size()
          + (method.isConstructor()
              ? owner.constructors().indexOf(method)
              : owner.constructors().size() + owner.methods().indexOf(method));
    }
    return site instanceof Site.InFile inFile ? inFile.line() : -1;
  }
}
