<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Relays">

  <namedClass name="RELAY">
    <class>
      <typeField name="Signal"/>
      <optional>
        <objectField name="next" class="RELAY"/>
      </optional>
      <optional>
        <valueField name="echo">
          <typeFromField fieldName="next/next/Signal"/>
        </valueField>
      </optional>
    </class>
  </namedClass>

  <namedType name="Far">
    <type>
      <fromClass class="RELAY" fieldName="next/next/Signal"/>
    </type>
  </namedType>

</asnx:module>
