// japicmp runs this on its findings. A public class may implement an interface that is not API, and which may move.
def internal = ~/org\.equipoise\.solver\.(internal|method)\..*/
for (type in jApiClasses) {
    // No program written against the release can use a class that the release lacks.
    if (type.changeStatus.name() == 'NEW') {
        type.compatibilityChanges.clear()
    }
    def dropped = type.interfaces.removeIf { it.fullyQualifiedName ==~ internal }
    // The methods that implement such an interface are marked @Internal, so japicmp takes them for missing.
    if (dropped && type.finalModifier.valueNew == 'FINAL') {
        type.compatibilityChanges.removeIf { it.type.name() == 'METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE' }
    }
}
return jApiClasses
