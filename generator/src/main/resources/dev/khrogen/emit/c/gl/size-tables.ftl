/** The numbers from which a driver computes sizes. Each is 0 where it is not known. */
final class SizeTables {
  private SizeTables() {}
<#list it as table>

  static int ${table.name}(int constant) {
    return switch (constant) {
      <#list table.cases as case>
      case ${case.value} -> ${case.number}; // ${case.constant}
      </#list>
      default -> 0;
    };
  }
</#list>
}
