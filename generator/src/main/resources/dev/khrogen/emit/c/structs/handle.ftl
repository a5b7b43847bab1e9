/**
 * The handle ${code(it.name)}.
 *
 * @param handle what C has
<#if dialect.typePage(it.name)??>
 * @see <a href="${dialect.page(it.name)}">Reference page</a>
</#if>
 */
public record ${it.type}(long handle) implements Handle {
  /** No object, as ${code(dialect.names.nullHandle)}. */
  public static final ${it.type} NULL = new ${it.type}(0);
}
