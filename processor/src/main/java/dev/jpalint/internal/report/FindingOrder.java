package dev.jpalint.internal.report;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.Comparator;

/**
 * Notices on the whole run, then files by line, then classes by name and their members in order.
 */
public final class FindingOrder implements Comparator<Finding> {
  @Override
  public int compare(Finding one, Finding other) {
    int order = location(one.site()).compareTo(location(other.site()));
    if (order == 0) {
      order = Integer.compare(position(one.site()), position(other.site()));
    }
    if (order == 0) {
      order = one.rule().compareTo(other.rule());
    }
    return order == 0 ? one.message().compareTo(other.message()) : order;
  }

  private static String location(Site site) {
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
