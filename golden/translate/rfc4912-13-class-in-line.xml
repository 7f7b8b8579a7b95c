<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Stencils">

  <namedType name="OfClass">
    <type>
      <fromClass fieldName="held">
        <class>
          <expanded name="HOLDER">
            <module name="Stencils"/>
            <class>
              <valueField name="held">
                <type ref="asnx:REAL" explicit="true"/>
              </valueField>
            </class>
          </expanded>
        </class>
      </fromClass>
    </type>
  </namedType>

</asnx:module>
