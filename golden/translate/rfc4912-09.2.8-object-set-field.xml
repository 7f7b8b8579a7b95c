<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Choirs">

  <namedClass name="VOICE">
    <class>
      <valueField name="row" type="asnx:INTEGER"/>
    </class>
  </namedClass>

  <namedObjectSet name="Everyone" class="VOICE">
    <objectSet>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedClass name="CHOIR">
    <class>
      <objectSetField name="Altos" class="VOICE"/>
      <optional>
        <objectSetField name="Scores" class="asnx:TYPE-IDENTIFIER"/>
      </optional>
      <optional>
        <objectSetField name="Tenors" class="VOICE"/>
        <default objectSet="Everyone"/>
      </optional>
      <optional>
        <objectSetField name="Basses" class="VOICE"/>
        <default>
          <objectSet>
            <object>
              <field name="row" literalValue="4"/>
            </object>
          </objectSet>
        </default>
      </optional>
    </class>
  </namedClass>

</asnx:module>
