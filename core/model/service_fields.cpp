#include "core/model/field_binding.h"

namespace trunkline::binding {

std::vector<Field> serviceFields() {
    return {bindField<RowOf<&Project::services>>(&Service::id, idField())};
}

std::vector<Field> multipartyCallFields() {
    return {bindField<RowOf<&Project::multipartyCalls>>(&MultipartyCall::id, idField())};
}

std::vector<Field> subscriberFields() {
    return {bindField<RowOf<&Project::subscribers>>(&SubscriberGroup::id, idField())};
}

std::vector<Field> outageFields() {
    return {};
}

} // namespace trunkline::binding
