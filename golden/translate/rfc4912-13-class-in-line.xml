<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Stencils">

  <namedType name="OfClass">
    <type>
      <fromClass fieldName="held">
        <class>
          <valueField name="held">
            <type ref="asnx:REAL" explicit="true"/>
          </valueField>
        </class>
      </fromClass>
    </type>
  </namedType>

</asnx:module>
